import { z } from 'zod'

/** Neither database can hold a NUL, and half of a surrogate pair is no character. */
export const text = (most: number): z.ZodString =>
  z
    .string()
    .max(most)
    .refine((given) => !given.includes('\0') && !/\p{Cs}/u.test(given), 'holds a character that is not text')
