import type { Routes } from '@angular/router';
import { Booking } from './booking';

export const routes: Routes = [
  { path: '', component: Booking },
  { path: 'orders', loadComponent: () => import('./orders').then(({ Orders }) => Orders) },
];
