import type { ProfileName } from './market';

declare module '../../failure' {
  interface Reasons {
    'weather-unit-unsized': { name: string };
    'profile-wrong-length': { profile: ProfileName; count: number; hours: number };
    'day-too-large': {
      what: 'buses' | 'lines' | 'offers' | 'commitment';
      count: number;
      hours: number;
      most: number;
    };
    'day-too-many-outages': { count: number; most: number };
    'day-search-empty': { seconds: number };
  }
}
