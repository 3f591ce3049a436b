import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';
import { palettes, type Palette } from '../../src-shared/charts/palette';

/** The accent is a quiet steel blue, so that bright colour is left to mean risk. */
const steel: MantineColorsTuple = [
  '#eef3f8',
  '#dde6f0',
  '#b9cce1',
  '#93b1d2',
  '#7399c4',
  '#5583b7',
  '#3a699e',
  '#2f5886',
  '#27496f',
  '#1e3957',
];
const dark: MantineColorsTuple = [
  '#dde1e6',
  '#bfc5cd',
  '#9ba3ae',
  '#78818d',
  '#45484d',
  '#383b40',
  '#2e3033',
  palettes.dark.surface,
  '#1d1e20',
  '#101215',
];

const compact = { defaultProps: { size: 'xs' } };

export const theme = createTheme({
  fontFamily: 'Inter, system-ui, sans-serif',
  fontSizes: { xs: '12px', sm: '13px', md: '14px', lg: '16px', xl: '20px' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '16px' }, h2: { fontSize: '14px' }, h3: { fontSize: '13px' } },
  },
  colors: { steel, dark },
  primaryColor: 'steel',
  primaryShade: 6,
  defaultRadius: 'sm',
  respectReducedMotion: true,
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray', size: 24 } },
    Button: compact,
    NativeSelect: compact,
    SegmentedControl: compact,
    Tabs: { vars: () => ({ root: { '--tabs-color': 'var(--focus)' } }) },
    Textarea: compact,
    TextInput: compact,
    Text: { defaultProps: { size: 'sm' } },
    Anchor: { defaultProps: { size: 'sm' } },
    Menu: {
      defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false, transitionProps: { duration: 0 } },
      styles: { item: { paddingBlock: 4 } },
    },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs', events: { hover: true, focus: true, touch: false } } },
  },
});

/** `--risk-D`, `--risk-marginal` and so on: the colours of the charts, for the window around them. */
function riskVariables({ levels, ratings }: Palette): Record<string, string> {
  return Object.fromEntries(
    Object.entries({ ...levels, ...ratings }).map(([name, colour]) => [`--risk-${name}`, colour]),
  );
}

/** `--panel` is the ground of the window's furniture, and `--rule` its lines. Dimmed text keeps a contrast of 4.5. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    ...riskVariables(palettes.light),
    '--mantine-color-text': '#1b2026',
    '--mantine-color-dimmed': '#5c6570',
    '--mantine-color-placeholder': '#6e7781',
    '--mantine-color-error': '#c02626',
    '--panel': '#f5f6f8',
    '--rule': '#dde1e6',
    '--hover': '#e9ecf0',
    '--selected': steel[1],
    '--focus': steel[6],
    '--caution': '#8f5a00',
  },
  dark: {
    ...riskVariables(palettes.dark),
    '--mantine-color-placeholder': dark[2],
    '--mantine-color-error': '#ff8a80',
    '--mantine-color-anchor': steel[3],
    '--panel': dark[8],
    '--rule': dark[5],
    '--hover': dark[6],
    '--selected': steel[9],
    '--focus': steel[3],
    '--caution': '#e8b454',
  },
});
