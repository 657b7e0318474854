packages:
  - packages/*
  - examples/*
  - tests
  - bench
