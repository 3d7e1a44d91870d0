import alterSequence from "./alter_sequence.js";
import largeSeqCycle from "./large_seq_cycle.js";
import seqMaxMinValue from "./seq_max_min_value.js";
import sequenceCache from "./sequence_cache.js";
import sequenceOptions from "./sequence_options.js";

export default [alterSequence, largeSeqCycle, seqMaxMinValue, sequenceCache, sequenceOptions];
