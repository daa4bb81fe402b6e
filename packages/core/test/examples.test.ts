import ts from "typescript";
import * as vitest from "vitest";
import { testExamples } from "../../../scripts/examples.js";
import * as ccurve from "../../ccurve/dist/index.js";
import * as graycode from "../../graycode/dist/index.js";
import * as own from "../src/index.js";

// The examples of PlanePath need real paths, so turbo.json has those built first.
testExamples(vitest, ts, ccurve, graycode, own);
