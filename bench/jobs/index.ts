import type { Job } from "../job.js";
import { buildingJobs } from "./building.js";
import { collectionJobs } from "./collections.js";
import { editingJobs } from "./editing.js";
import { printingJobs } from "./printing.js";
import { traversalJobs } from "./traversal.js";

export const JOBS: Record<string, Job> = {
  ...traversalJobs,
  ...buildingJobs,
  ...editingJobs,
  ...printingJobs,
  ...collectionJobs,
};
