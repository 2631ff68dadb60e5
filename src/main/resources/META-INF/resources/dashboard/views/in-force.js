/**
 * The revision in force, with its warnings: the stream's copy, unless the page opened after it.
 * @param {Read} read @param {Api.Status} status @param {Api.Revision | null} latest
 */
export async function revisionInForce(read, status, latest) {
  if (latest?.revision === status.revision) return latest;
  /** @type {{ data: Api.Revision }} */
  const notice = await read(`plans/${status.revision}/notice`);
  return notice.data;
}
