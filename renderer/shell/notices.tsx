import { X } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { Button } from '../fields/buttons.tsx';
import { showModal } from '../fields/show-modal.ts';
import { useLengths } from '../state/lengths.ts';
import { dismiss, useNotices } from '../state/notices.ts';
import { ReportProgress } from './report-progress.tsx';

/** A file's name, or a path. Such a message is in the file's own terms, and its name must read as it does on the disk. */
const NAMES_FILE = /\S\.[a-z]\w+|(^|\s)(\/|[a-z]:\\)\S/i;

function Message({ text }: { text: string }): ReactElement {
  const { restate } = useLengths();
  return <p>{NAMES_FILE.test(text) ? text : restate(text)}</p>;
}

export function Notices(): ReactElement {
  return (
    <div className="notices">
      <ReportProgress />
      {useNotices(({ notices }) => notices).map(({ id, tone, message }) => (
        <div key={id} className={`notice ${tone}-notice`} role={tone === 'error' ? 'alert' : 'status'}>
          <Message text={message} />
          <Button label="Dismiss" icon={X} look="icon" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}

export function QuestionDialog(): ReactElement | null {
  const question = useNotices((state) => state.question);
  const id = useId();
  if (!question) return null;
  const { title, detail, answers, reply } = question;
  return (
    <dialog ref={showModal} className="question" aria-labelledby={id} onClose={() => reply(undefined)}>
      <h2 id={id}>{title}</h2>
      <Message text={detail} />
      <footer>
        {answers.map((answer, index) => (
          <Button
            key={answer}
            label={answer}
            look={index === 0 ? 'primary' : 'plain'}
            onClick={() => reply(answer)}
          />
        ))}
        <Button label="Cancel" onClick={() => reply(undefined)} />
      </footer>
    </dialog>
  );
}
