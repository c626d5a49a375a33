// META: script=/resources/WebIDLParser.js
// META: script=/resources/idlharness.js

idl_test(['encoding'], ['streams'], (idl) => {
  idl.add_objects({
    TextDecoder: ['new TextDecoder()'],
    TextEncoder: ['new TextEncoder()'],
    TextDecoderStream: ['new TextDecoderStream()'],
    TextEncoderStream: ['new TextEncoderStream()'],
  })
})
