import review from '../../web/vite.config.js'

export default { ...review, build: { ...review.build, outDir: '../../../dist/prototype' } }
