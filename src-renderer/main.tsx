import '@mantine/core/styles.css';
import './window/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { joinWorkstation } from './window/join-workstation';
import { Window } from './window/Window';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element.');

void joinWorkstation();
createRoot(root).render(
  <StrictMode>
    <Window />
  </StrictMode>,
);
