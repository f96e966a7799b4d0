import DataLoader from "dataloader";

const MOST_ITEMS = 50;

/**
 * Gathers the calls that come while the database works on earlier ones. A lone call waits for nothing, and the more
 * there are, the fewer statements and syncs of the disk each costs. If `work` fails, all of its calls do.
 */
export function batching<Item, Result>(
  work: (items: readonly Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  let underWay: Promise<unknown> = Promise.resolve();
  const run = (items: readonly Item[]): Promise<Result[]> => {
    const working = underWay.then(() => work(items));
    underWay = working.catch(() => {});
    return working;
  };
  const loader = new DataLoader(run, {
    cache: false,
    maxBatchSize: MOST_ITEMS,
    batchScheduleFn: (dispatch) => void underWay.then(dispatch),
  });
  return (item) => loader.load(item);
}
