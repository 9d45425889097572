// What scripts/package defines for the service worker.
declare const BUILD: string;
declare const FILES: string[];
