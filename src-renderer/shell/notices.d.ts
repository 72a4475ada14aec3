declare module 'virtual:notices' {
  const notices: readonly Readonly<Record<'name' | 'version' | 'license' | 'text', string>>[];
  export default notices;
}
