import * as core from "@planepath/core";
import ts from "typescript";
import * as vitest from "vitest";
import { testExamples } from "../../../scripts/examples.js";
import * as own from "../src/index.js";

testExamples(vitest, ts, core, own);
