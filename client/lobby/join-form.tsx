import { useState } from 'preact/hooks';
import { CLASS_CODE_LENGTH } from '../../shared/classes.ts';
import { CODE_LENGTH } from '../../shared/protocol.ts';
import { classAddress, gameAddress, goTo, spectatorAddress } from '../shell/address.ts';

const CODE_AT_END = new RegExp(`(?:^|/)([A-Z0-9]{${CODE_LENGTH},${CLASS_CODE_LENGTH}})/?$`);

/** Takes a code, or a whole link pasted in. */
export function JoinForm() {
  const [typed, setTyped] = useState('');
  const [wrong, setWrong] = useState(false);

  function join(event: Event) {
    const [address, secret] = typed.trim().split('#');
    const code = CODE_AT_END.exec(address.toUpperCase())?.[1];
    const page = /\/watch\//i.test(address) ? spectatorAddress : gameAddress;

    event.preventDefault();
    if (code?.length === CLASS_CODE_LENGTH) goTo(classAddress(code));
    else if (code) goTo(page(code) + (secret ? `#${secret}` : ''));
    else setWrong(true);
  }

  return (
    <form class="join-form" onSubmit={join}>
      <input
        class="text-field"
        aria-label="Game code"
        placeholder="Game or class code"
        autocomplete="off"
        autocapitalize="characters"
        spellcheck={false}
        value={typed}
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          setWrong(false);
        }}
      />
      <button class="btn">Join</button>
      {wrong && (
        <p class="trouble" role="alert">
          A code is {CODE_LENGTH} letters and figures, or {CLASS_CODE_LENGTH} for a class. Anyone in a game
          can find it under Invite.
        </p>
      )}
    </form>
  );
}
