import { useEffect, useState } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly text: () => string | Promise<string>;
}

/** A browser may refuse the clipboard, as it does to a site without https. The text is then shown, ready to copy. */
export function CopyButton({ label, text }: Props) {
  const [isCopied, setCopied] = useState(false);
  const [refused, setRefused] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), 2000);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy() {
    const copied = await text();
    try {
      await navigator.clipboard.writeText(copied);
      setCopied(true);
      setRefused(undefined);
    } catch {
      setRefused(copied);
    }
  }

  return (
    <>
      <button type="button" class="copy" aria-label={label} onClick={() => void copy()}>
        {isCopied ? "Copied" : "Copy"}
      </button>
      <span class="unseen" role="status">
        {isCopied && "Copied."}
      </span>
      {refused !== undefined && (
        <label class="refused">
          The browser keeps the clipboard closed. Copy the text from here:
          <textarea readOnly rows={5} value={refused} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
    </>
  );
}
