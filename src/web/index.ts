/** The bundle's global `concretebook`. It loads without a DOM, so that tests can run its engine beside NumPy. */
export { fragmentFor, readFragment, valuesFrom } from "./calculator/link";
export { Checker } from "./checker/judging";
export { lineText, workedLines } from "./engine/lines";
export { Model } from "./engine/model";
export * as operators from "./engine/operators";
export { scene } from "./engine/scene";
export { exerciseWidget, mountExercise, mountQuestion, questionWidget } from "./exercise/mount";
export { numberText } from "./numbers";
export { mount, preparePrint } from "./page";
export { InputError, readText } from "./reading";
export { calculatorWidget } from "./widget";
