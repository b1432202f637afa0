import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.js';

// These tests are many and small, and starting a process for each file would take longer than they do.
export default mergeConfig(base, { test: { isolate: false } });
