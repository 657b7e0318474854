// npm run fuzz:async -- [--programs N] [--seed N] [--skip N]

import { readCampaign, reportFailures } from '../simple-campaign.js';
import { fuzzAsync } from './campaign.js';

const { programs, seed, skip } = readCampaign();
console.log(`Fuzzing ${programs} async programs with seed ${seed}`);
reportFailures(await fuzzAsync(seed, skip, programs), programs);
