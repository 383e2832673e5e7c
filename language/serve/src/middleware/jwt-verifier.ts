import { FlowsmithError } from "flowsmith";
import { HttpError } from "../handler/http-error.js";
import type { TokenVerifier } from "./authentication.js";

/** Give one of `secret`, `publicKey` and `jwksUrl`. */
export interface JwtOptions {
  /** For HMAC signatures. */
  readonly secret?: string | Uint8Array | undefined;
  /** In PEM form, or imported. */
  readonly publicKey?: string | CryptoKey | undefined;
  /** Where the issuer publishes its keys. */
  readonly jwksUrl?: string | URL | undefined;
  /** Default: any that suits the key. */
  readonly algorithms?: string[];
  readonly issuer?: string | string[];
  readonly audience?: string | string[];
  readonly requiredClaims?: string[];
  /** Seconds by which clocks may differ. */
  readonly clockTolerance?: number;
}

export interface JwtClaims {
  readonly sub?: string;
  readonly exp?: number;
  readonly [claim: string]: unknown;
}

type Verify = (token: string) => Promise<{ payload: JwtClaims }>;

async function loadVerify({ secret, publicKey, jwksUrl, ...checks }: JwtOptions): Promise<Verify> {
  // jose is ESM only, and this package is also loaded as CommonJS.
  const { jwtVerify, createRemoteJWKSet, importSPKI, errors } = await import("jose");
  if (jwksUrl) {
    const findKey = createRemoteJWKSet(new URL(jwksUrl));
    const tokenFaults = [
      errors.JWKSNoMatchingKey,
      errors.JWKSMultipleMatchingKeys,
      errors.JOSENotSupported,
    ];
    // A 401 for the issuer's outage would sign every user out.
    const refuse = (cause: unknown): never => {
      if (tokenFaults.some((fault) => cause instanceof fault)) throw cause;
      throw Object.assign(new HttpError(503, `No keys could be read from ${jwksUrl}.`), { cause });
    };
    const keyOf = (...signed: Parameters<typeof findKey>): Promise<CryptoKey> =>
      findKey(...signed).catch(refuse);
    return (token) => jwtVerify(token, keyOf, checks);
  }
  if (typeof publicKey === "string") {
    // Only an algorithm that fits the key gets an entry, and HMAC never does.
    const keys = new Map<string, CryptoKey>();
    const findKey = async ({ alg }: { alg: string }): Promise<CryptoKey> => {
      const key = keys.get(alg) ?? (await importSPKI(publicKey.trim(), alg));
      keys.set(alg, key);
      return key;
    };
    return (token) => jwtVerify(token, findKey, checks);
  }
  const key = typeof secret === "string" ? new TextEncoder().encode(secret) : (secret ?? publicKey);
  return (token) => jwtVerify(token, key ?? new Uint8Array(), checks);
}

function keyFault({ secret, publicKey, jwksUrl }: JwtOptions): string | undefined {
  const given = [secret, publicKey, jwksUrl].filter((key) => key !== undefined);
  if (given.length !== 1 || !given[0] || secret?.length === 0) return "exactly one key is needed";
  if (String(secret).includes("-----BEGIN")) return "the secret is a PEM key, which is no secret";
  if (typeof publicKey === "string" && !publicKey.includes("-----BEGIN PUBLIC KEY")) {
    return 'the public key does not start with "-----BEGIN PUBLIC KEY"';
  }
  return jwksUrl && !URL.canParse(jwksUrl) ? "jwksUrl is not a URL" : undefined;
}

/** Verifies a JSON Web Token's signature and times. The user is its claims. */
export function jwtVerifier(options: JwtOptions): TokenVerifier<JwtClaims> {
  const message = keyFault(options);
  if (message) {
    const fix =
      "Give one of `secret`, `publicKey` and `jwksUrl`. If it is from the environment, check that it is set.";
    throw new FlowsmithError({ code: "invalid-jwt-key", message, fix });
  }
  let verify: Promise<Verify> | undefined;
  return {
    async verifyToken(token) {
      verify ??= loadVerify(options);
      return (await (await verify)(token)).payload;
    },
  };
}
