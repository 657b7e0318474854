packages:
  - packages/*
  - examples/*
  - tests
  - bench
  - playground
