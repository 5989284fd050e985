import type { CopyOnWriteDocument } from '../apply/document.js';
import type { Matcher } from '../schema/matcher.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import type { ChangeTracker } from './change-tracker.js';
import type { RedactedResource } from './redacted-resource.js';

/** The redacted copy of a resource after the dry run, with all that the checks of the result ask about it. */
export interface PatchedView {
  schema: ResourceSchema;
  view: RedactedResource;
  document: CopyOnWriteDocument;
  changes: ChangeTracker;
  matcher: Matcher;
}
