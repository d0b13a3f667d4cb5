import { STATUS_CODES } from "node:http";
import * as z from "zod/mini";
import { BASE_PATH, type Operation } from "./operation.ts";
import { MAX_KEY_LENGTH } from "./write.ts";

type Json = Record<string, unknown>;

const problemDocument = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
  reason: z.optional(z.string().check(z.describe("Which rule refused the request."))),
  field: z.optional(z.string().check(z.describe("The field, parameter or header at fault."))),
  position: z.optional(z.int().check(z.describe("Where in q the mistake is, in UTF-16 units from 0."))),
});

const text = { type: "string" };

/** Made from the schemas that check the requests, so the two cannot drift apart. */
export function openApiDocument(operations: readonly Operation[]): Json {
  const paths: Record<string, Json> = {};
  const schemas: Json = { Problem: jsonSchema(problemDocument, "output") };
  for (const operation of operations) {
    const path = BASE_PATH + operation.path.replace(":id", "{id}");
    paths[path] = { ...paths[path], [operation.method.toLowerCase()]: describe(operation) };
    if ("resource" in operation)
      schemas[operation.resource.name] ??= jsonSchema(operation.resource.schema, "output");
  }
  paths[`${BASE_PATH}/openapi.json`] = {
    get: {
      operationId: "getOpenApi",
      summary: "This document",
      security: [],
      responses: {
        200: { description: "OK", content: { "application/json": { schema: { type: "object" } } } },
      },
    },
  };
  return {
    openapi: "3.1.0",
    info: { title: "Tickmark", version: "1", license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: "/" }],
    security: [{ token: [] }],
    paths,
    components: { schemas, securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  };
}

function describe(operation: Operation): Json {
  const body = operation.kind === "writing" ? operation.body : undefined;
  return {
    operationId: operation.name,
    summary: operation.summary,
    parameters: parametersOf(operation),
    ...(body && {
      requestBody: { required: true, content: { "application/json": { schema: jsonSchema(body, "input") } } },
    }),
    responses: { ...successesOf(operation), ...failuresOf(operation) },
  };
}

function parametersOf(operation: Operation): Json[] {
  const header = (name: string, schema: Json = text): Json => ({ name, in: "header", schema });
  const query = operation.query ? (jsonSchema(operation.query, "input").properties ?? {}) : {};
  return [
    ...(operation.path.includes(":id") ? [{ name: "id", in: "path", required: true, schema: text }] : []),
    ...Object.entries(query).map(([name, schema]) => ({ name, in: "query", schema })),
    ...(operation.kind === "writing"
      ? [header("Idempotency-Key", { ...text, maxLength: MAX_KEY_LENGTH })]
      : [header("If-None-Match")]),
    ...(changesWhatExists(operation) ? [header("If-Match")] : []),
  ];
}

function successesOf(operation: Operation): Json {
  const status = operation.kind === "writing" ? operation.status : 200;
  if (status === 204) return { 204: { description: STATUS_CODES[204] } };
  const schema =
    "resource" in operation ? reference(operation.resource.name) : jsonSchema(operation.reply, "output");
  const headers = { ETag: { schema: text }, ...(status === 201 && { Location: { schema: text } }) };
  return {
    [status]: { description: STATUS_CODES[status], headers, content: { "application/json": { schema } } },
    ...(operation.method === "GET" && { 304: { description: STATUS_CODES[304] } }),
  };
}

function failuresOf(operation: Operation): Json {
  const statuses = [
    400,
    401,
    ...(operation.kind === "survey" ? [] : [404]),
    ...(operation.kind === "writing" ? [403, 413, 422] : []),
    ...(changesWhatExists(operation) ? [412] : []),
    500,
  ];
  const content = { "application/problem+json": { schema: reference("Problem") } };
  return Object.fromEntries(
    statuses.map((status) => [status, { description: STATUS_CODES[status], content }]),
  );
}

function changesWhatExists(operation: Operation): boolean {
  return operation.kind === "writing" && operation.status !== 201;
}

function reference(name: string): Json {
  return { $ref: `#/components/schemas/${name}` };
}

function jsonSchema(schema: z.ZodMiniType, io: "input" | "output"): z.core.JSONSchema.BaseSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, {
    io,
    // Replies may gain fields, so a client made from this document must not turn those down.
    override({ jsonSchema }) {
      if (io === "output") delete jsonSchema.additionalProperties;
    },
  });
  return rest;
}
