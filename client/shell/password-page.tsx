import { LOBBY } from './address.ts';
import { Link } from './link.tsx';
import { SecretForm } from './secret-form.tsx';
import { Trouble } from './trouble.tsx';

interface Props {
  code: string;
  /** Why the last one was not taken. */
  trouble: string | undefined;
  onSubmit: (password: string) => void;
}

export function PasswordPage({ code, trouble, onSubmit }: Props) {
  return (
    <main class="waiting-page">
      <h1>Game {code} has a password</h1>
      <p>Its host can tell you it.</p>
      <SecretForm label="Password" action="Join" onSubmit={onSubmit} />
      <Trouble text={trouble} />
      <Link class="btn" to={LOBBY}>
        Go to the lobby
      </Link>
    </main>
  );
}
