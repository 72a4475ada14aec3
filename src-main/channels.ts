export const REQUEST_CHANNEL = 'pivote:request';
export const EVENT_CHANNEL = 'pivote:event';
