export interface Provider {
  /** The provider's WebDAV address, ending in a slash. Without one, the player types the server's address. */
  root?: string;
  /** These two choose the labels of the login fields. */
  user: 'email' | 'name';
  password: 'app' | 'account';
  /** The page where the player gets an app password. */
  passwordLink?: string;
  signUpLink?: string;
}

/**
 * The form lists these in this order. A named provider must offer app passwords, because the password is stored
 * unencrypted. docs/sync.md says where each fact comes from.
 */
const PROVIDERS = {
  koofr: {
    root: 'https://app.koofr.net/dav/Koofr/',
    user: 'email',
    password: 'app',
    passwordLink: 'https://app.koofr.net/app/admin/preferences/password',
    signUpLink: 'https://koofr.eu/',
  },
  nextcloud: {
    user: 'name',
    password: 'app',
    passwordLink: 'https://docs.nextcloud.com/server/latest/user_manual/en/session_management.html',
  },
  fastmail: {
    root: 'https://myfiles.fastmail.com/',
    user: 'email',
    password: 'app',
    passwordLink: 'https://app.fastmail.com/settings/security',
  },
  other: { user: 'name', password: 'account' },
} satisfies Record<string, Provider>;

export type ProviderName = keyof typeof PROVIDERS;

export const PROVIDER_NAMES = Object.keys(PROVIDERS) as ProviderName[];

export const providerOf = (name: ProviderName): Provider => PROVIDERS[name];
