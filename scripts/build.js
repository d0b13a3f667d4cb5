// npm runs this after installing a checkout, before packing it, and when it installs from a git URL.
import { buildIfNeeded } from "./prepare.js";

buildIfNeeded();
