/** "1 day", "2,000 days" */
export const counted = (count: number, one: string, many = `${one}${one.endsWith('s') ? 'es' : 's'}`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`
