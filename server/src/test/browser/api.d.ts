// The specification's types under short names, so that a change to it shows where the pages break.
import type { components, operations } from "../../../target/openapi.js";

type Parts<M extends Method> = operations[M]["parameters"];
type Present<T> = [NonNullable<T>] extends [never] ? unknown : NonNullable<T>;

declare global {
  type Api = components["schemas"];
  type Method = keyof operations;
  type ParametersOf<M extends Method> = Present<Parts<M>["path"]> & Present<Parts<M>["query"]>;
  type ResultOf<M extends Method> = operations[M]["responses"][200]["content"]["application/json"];
}
