export * from './local-servers.js'
