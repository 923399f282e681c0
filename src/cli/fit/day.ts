import type { Reading } from '#fitting/reading/read-sample';
import { dayLink, loggedDay, variationOf } from '#fitting/timeline/day';
import { requireModel } from '#scenario/answer';
import type { Described } from './side';

/** The link that staffs a log through the day. The table gives it only where the arrival rate varies. */
export async function staffingOf(arrivals: Reading | undefined, service?: Reading): Promise<Described> {
  const day = arrivals?.timeline && loggedDay(arrivals.timeline);
  if (!day) return { json: {}, table: [] };
  const [variation, link] = [variationOf(arrivals, day), dayLink(await requireModel('staffing'), day, service)];
  return {
    json: { staffing: { varies: variation !== undefined, link } },
    table: variation ? [[`${variation} This link staffs ${day.text}:`], [link], ['']] : [],
  };
}
