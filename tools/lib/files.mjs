export { listFiles, readIfExists } from "../../scaffold/builder/files.mjs";
