import type { Table } from '../formats/table';

export function fileNameFrom(title: string, extension: string): string {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  return `${stem || 'untitled'}.${extension}`;
}

export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  link.download = name;
  link.click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function downloadCsv(title: string, table: Table): Promise<void> {
  const { toCsv } = await import('../formats/csv');
  download(fileNameFrom(title, 'csv'), toCsv(table));
}
