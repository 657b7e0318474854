export { raw, webpackLoader as default } from '../bundler/webpack-loader.js';
