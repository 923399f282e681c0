import type { Lesson } from '../lesson';
import { lesson as chains } from './chains';
import { lesson as contention } from './contention';
import { lesson as decisions } from './decisions';
import { lesson as dispatching } from './dispatching';
import { lesson as hemalatha } from './hemalatha';
import { lesson as kleinrock } from './kleinrock';
import { lesson as liuWang } from './liu-wang';
import { lesson as makimoto } from './makimoto';
import { lesson as matrices } from './matrices';
import { lesson as operationalLaws } from './operational-laws';
import { lesson as priorities } from './priorities';
import { lesson as scheduling } from './scheduling';
import { lesson as staffing } from './staffing';
import { lesson as textbook } from './textbook';
import { lesson as tranGiaJans } from './tran-gia-jans';

/** The built-in lessons, by their ids in links. */
export const builtInLessons: Record<string, Lesson> = {
  textbook,
  decisions,
  staffing,
  chains,
  matrices,
  scheduling,
  priorities,
  dispatching,
  contention,
  'operational-laws': operationalLaws,
  hemalatha,
  makimoto,
  'tran-gia-jans': tranGiaJans,
  'liu-wang': liuWang,
  kleinrock,
};
