// The suites share one build and one browser. `-t drafts` runs one of them.
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { Site } from '../support/playground-site.js';
import { drafts } from './playground/drafts.js';
import { editing } from './playground/editing.js';
import { examples } from './playground/examples.js';
import { layout } from './playground/layout.js';
import { links } from './playground/links.js';
import { loading } from './playground/loading.js';
import { mistakes } from './playground/mistakes.js';
import { racing } from './playground/racing.js';
import { stopping } from './playground/stopping.js';
import { verdicts } from './playground/verdicts.js';

const site = new Site();

beforeAll(() => site.start());
afterAll(() => site.stop());
afterEach(() => expect(site.pageErrors.splice(0)).toEqual([]));

describe('examples', () => examples(site));
describe('editing', () => editing(site));
describe('mistakes', () => mistakes(site));
describe('verdicts', () => verdicts(site));
describe('racing', () => racing(site));
describe('stopping', () => stopping(site));
describe('links', () => links(site));
describe('drafts', () => drafts(site));
describe('layout', () => layout(site));
describe('loading', () => loading(site));
