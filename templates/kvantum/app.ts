import type { AppCode } from '../../daemon/apps/contract.ts';

export default { sharesFolder: true } satisfies AppCode;
