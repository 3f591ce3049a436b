# `npm run dist` builds this machine's packages into release/. See docs/installing.md.
appId: org.longeron.workstation
productName: Longeron
copyright: The authors of Longeron
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: packaging
icon: packaging/icon.png

# Nothing is published, and no package learns of a place to update itself from.
publish: null

# Every library is bundled in dist/ but the two native modules, which come prebuilt. They are named one by one, here and
# under each platform, so that neither the optional `node` package nor another platform's binary can get in.
files:
  - dist/node/**
  - dist/window/**
  - from: node_modules/better-sqlite3
    to: node_modules/better-sqlite3
    filter: [package.json, LICENSE, lib/**]
  - from: node_modules/@myriaddreamin/typst-ts-node-compiler
    to: node_modules/@myriaddreamin/typst-ts-node-compiler
    filter: [package.json, LICENSE, '*.js']
asar:
  smartUnpack: false
asarUnpack: '**/*.node'
beforeBuild: ./packaging/native-modules.mjs
beforePack: ./packaging/native-modules.mjs
afterPack: ./packaging/native-modules.mjs

extraResources:
  - from: dist/licences.txt
    to: licences.txt

# Two fuses stay as Electron sets them. The window is a file: page, so it needs grantFileProtocolExtraPrivileges; and
# it has no cookies, so enableCookieEncryption would only make the system ask for the keychain.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true

fileAssociations:
  - ext: longeron
    name: Longeron.Project
    description: Longeron project
    mimeType: application/x-longeron
    role: Editor
    rank: Owner

win:
  target: [nsis, zip]
  requestedExecutionLevel: asInvoker
  files:
    - from: node_modules
      to: node_modules
      filter:
        - better-sqlite3/prebuilds/win32-${arch}.node
        - '@myriaddreamin/typst-ts-node-compiler-win32-${arch}-msvc/{package.json,*.node}'
  extraFiles:
    - from: packaging/longeron.cmd
      to: bin/longeron.cmd

# One click, into the user's own profile: unlike the assisted installer, it never offers to elevate.
nsis:
  artifactName: ${productName}-${version}-${os}-${arch}-setup.${ext}
  oneClick: true
  perMachine: false
  packElevateHelper: false
  differentialPackage: false
  deleteAppDataOnUninstall: false
  installerLanguages: [en_US, pl_PL]
  include: packaging/installer.nsh

linux:
  target: [AppImage, tar.gz]
  category: Science;Engineering
  syncDesktopName: true
  files:
    - from: node_modules
      to: node_modules
      filter:
        - better-sqlite3/prebuilds/linux-${arch}.node
        - '@myriaddreamin/typst-ts-node-compiler-linux-${arch}-gnu/{package.json,*.node}'
  extraFiles:
    - from: packaging/longeron.sh
      to: bin/longeron
    - from: packaging/add-to-desktop.sh
      to: bin/add-to-desktop
    - from: packaging/icon.svg
      to: resources/icon.svg

# In place of the default, which turns Chromium's sandbox off.
appImage:
  executableArgs: []

# Signed ad hoc, without which Apple silicon runs nothing. The hardened runtime would refuse such a signature.
mac:
  target: [dmg]
  category: public.app-category.productivity
  identity: '-'
  hardenedRuntime: false
  notarize: false
  files:
    - from: node_modules
      to: node_modules
      filter:
        - better-sqlite3/prebuilds/darwin-${arch}.node
        - '@myriaddreamin/typst-ts-node-compiler-darwin-${arch}/{package.json,*.node}'
  extraResources:
    - from: packaging/longeron.sh
      to: bin/longeron

dmg:
  writeUpdateInfo: false

extraMetadata:
  desktopName: longeron.desktop
