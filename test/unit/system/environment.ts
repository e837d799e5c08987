/** Runs `work` with these environment variables, and puts the earlier ones back. */
export async function withEnvironment<T>(
  values: Record<string, string>,
  work: () => T | Promise<T>,
): Promise<T> {
  const earlier = { ...process.env };
  Object.assign(process.env, values);
  try {
    return await work();
  } finally {
    for (const name of Object.keys(values)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, earlier);
  }
}
