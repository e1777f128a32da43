// What the scripts use of Postman's sandbox.
interface Variables {
  get(name: string): unknown;
  set(name: string, value: string): void;
  unset(name: string): void;
  replaceIn(template: string): string;
}

interface Answer {
  code: number;
  text(): string;
  json(): any;
}

declare const pm: {
  variables: Variables;
  environment: Variables;
  collectionVariables: Variables;
  info: { requestName: string };
  execution: { skipRequest(): void };
  request: { url: object; body?: { raw?: string }; auth?: { type: string } };
  response: Answer;
  sendRequest(request: object, done: (failure: Error | null, response: Answer) => void): void;
  test(name: string, check: () => void): void;
  expect: { (value: unknown, message?: string): any; fail(message: string): never };
};

// From imports.js, which the checker skips: a `require` would make it take that file for a module.
declare const hashes: {
  enc: Record<"Hex" | "Utf8", { parse(text: string): object }>;
  SHA256(bytes: object): object;
  SHA512(bytes: object): object;
};
