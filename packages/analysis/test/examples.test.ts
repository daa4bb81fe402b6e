import * as ccurve from "@planepath/ccurve";
import * as core from "@planepath/core";
import * as graycode from "@planepath/graycode";
import ts from "typescript";
import * as vitest from "vitest";
import { testExamples } from "../../../scripts/examples.js";
import * as own from "../src/index.js";
import * as oeis from "../src/oeis/index.js";
import * as picture from "../src/picture/index.js";

testExamples(vitest, ts, core, ccurve, graycode, own, oeis, picture);
