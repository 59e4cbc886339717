import type { Job } from "../job.js";
import { buildingJobs } from "./building.js";
import { collectionJobs } from "./collections.js";
import { editingJobs } from "./editing.js";
import { itemCopyJobs } from "./itemCopies.js";
import { itemJobs } from "./items.js";
import { printingJobs } from "./printing.js";
import { queryJobs } from "./queries.js";
import { rowJobs } from "./rows.js";
import { storeJobs } from "./stores.js";
import { traversalJobs } from "./traversal.js";

export const JOBS: Record<string, Job> = {
  ...traversalJobs,
  ...queryJobs,
  ...itemJobs,
  ...itemCopyJobs,
  ...storeJobs,
  ...rowJobs,
  ...buildingJobs,
  ...editingJobs,
  ...printingJobs,
  ...collectionJobs,
};
