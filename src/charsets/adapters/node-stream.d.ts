// As much of Node's streams as we use. In a user's program, @types/node supplies the real types.
declare module 'node:stream' {
  export class Transform {
    constructor(options: object)
  }
}
