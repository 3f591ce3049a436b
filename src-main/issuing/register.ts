import type { IssuedReport } from '../../src-shared/issuing/issued';
import type { Connection } from '../project/connection';
import { refusal } from '../refusal';
import { sha256 } from '../sha256';
import { sealOf, thaw, type FrozenRecord } from './record';

const COLUMNS = `id, issued_at AS issuedAt, issued_by AS issuedBy, number, revision, fingerprint,
  engine_version AS engineVersion, pdf_hash AS pdfHash`;

/** A report that is ready to be entered. */
export type Issue = Omit<IssuedReport, 'id' | 'pdfHash'> & { record: Uint8Array; pdf: Uint8Array };

export interface IssuedRow {
  report: IssuedReport;
  seal: string;
  record: Uint8Array;
  pdf: Uint8Array;
}

/** A project's issued reports. They are only ever added to. */
export class IssueRegister {
  constructor(private readonly database: Connection) {}

  /** The oldest first. */
  list(): IssuedReport[] {
    const query = `SELECT ${COLUMNS} FROM issued_reports ORDER BY id`;
    return this.database.using(() => this.database.prepare<[], IssuedReport>(query).all());
  }

  /** As the file has it, unchecked. */
  row(id: number): IssuedRow {
    type Row = IssuedReport & Omit<IssuedRow, 'report'>;
    const query = `SELECT ${COLUMNS}, seal, record, pdf FROM issued_reports WHERE id = ?`;
    const row = this.database.using(() => this.database.prepare<[number], Row>(query).get(id));
    if (!row) throw refusal('issued-missing');
    const { seal, record, pdf, ...report } = row;
    return { report, seal, record, pdf };
  }

  /** Refuses one that has been altered. */
  pdf(id: number): Uint8Array {
    const { report, seal, pdf } = this.row(id);
    if (sha256(pdf) !== report.pdfHash || sealOf(report) !== seal) throw refusal('issued-altered');
    return pdf;
  }

  /** Refuses one that has been altered. */
  record(id: number): FrozenRecord {
    const { report, record } = this.row(id);
    const thawed = thaw(record);
    if (thawed?.fingerprint !== report.fingerprint) throw refusal('issued-altered');
    return thawed.record;
  }

  refuseRepeat({ number, revision }: Pick<IssuedReport, 'number' | 'revision'>): void {
    if (number && this.list().some((earlier) => earlier.number === number && earlier.revision === revision)) {
      throw refusal(revision ? 'issue-repeated' : 'issue-number-repeated', { number, revision });
    }
  }

  /** One transaction. */
  add({ record, pdf, ...columns }: Issue): IssuedReport {
    return this.database.writing((): IssuedReport => {
      this.refuseRepeat(columns);
      const report = { ...columns, id: (this.list().at(-1)?.id ?? 0) + 1, pdfHash: sha256(pdf) };
      this.database
        .prepare(
          `INSERT INTO issued_reports
             (id, issued_at, issued_by, number, revision, fingerprint, engine_version, pdf_hash, seal, record, pdf)
           VALUES (@id, @issuedAt, @issuedBy, @number, @revision, @fingerprint, @engineVersion, @pdfHash, @seal, @record, @pdf)`,
        )
        .run({ ...report, seal: sealOf(report), record, pdf });
      return report;
    });
  }
}
