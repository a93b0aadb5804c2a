import * as z from 'zod';

export const cournotInput = z.object({
  demandIntercept: z.number().positive().max(1e4),
  demandSlope: z.number().positive().max(100),
  firms: z
    .array(z.object({ cost: z.number().min(0).max(1e4), speed: z.number().min(0).max(10) }))
    .min(2)
    .max(10),
});
