/** The items of every page. A page may be empty before the last. */
export async function* walk<Item>(
  fetchPage: (cursor?: string) => Promise<{ items: Item[]; nextCursor?: string }>,
  cursor?: string,
): AsyncGenerator<Item> {
  do {
    const page = await fetchPage(cursor);
    yield* page.items;
    cursor = page.nextCursor;
  } while (cursor);
}
