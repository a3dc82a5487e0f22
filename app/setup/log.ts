import { destination, type LevelWithSilent, type Logger, pino, stdSerializers, stdTimeFunctions } from 'pino'
import { messageOf } from '../../src/document/document-error.ts'

/** JSON lines on standard error. A driver's error may carry its connection, password and all, so only words are kept. */
export function logOf(level: LevelWithSilent): Logger {
  const err = (error: unknown): object => {
    const { stack } = stdSerializers.err(error as Error) ?? {}
    return {
      message: messageOf(error),
      ...(level === 'debug' && { stack, cause: (error as Error)?.cause && String((error as Error).cause) }),
    }
  }
  const formatters = { level: (label: string): object => ({ level: label }) }
  return pino(
    { level, formatters, serializers: { err }, timestamp: stdTimeFunctions.isoTime },
    destination({ fd: 2, sync: true }),
  )
}
