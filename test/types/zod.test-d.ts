import type { Infer, ResponseBody, Valid } from '@routepact/core';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { z as v4 } from 'zod/v4';

type Sent<Schema extends object> = Valid<{ body: Schema }>['body'];

const User = z
  .object({
    id: z.int().meta({ readOnly: true, description: 'Ours' }).min(1),
    admin: z.boolean().meta({ readOnly: true }).optional(),
    role: z.string().default('user').meta({ readOnly: true }),
    name: z.string().meta({ title: 'Name' }),
    password: z.string().meta({ writeOnly: true }),
  })
  .refine(({ name, password }) => name !== password);
type NewUser = { role: string; name: string; password: string };

expectTypeOf<Sent<typeof User>>().toEqualTypeOf<NewUser>();
expectTypeOf<ResponseBody<{ responses: { 200: typeof User } }>>().toEqualTypeOf<{
  id: number;
  admin?: boolean | undefined;
  role?: string | undefined;
  name: string;
  password?: string;
}>();

// The marks change neither Zod's own types nor that of a stored resource.
expectTypeOf<z.infer<typeof User>['id']>().toEqualTypeOf<number>();
expectTypeOf<Infer<typeof User>>().toEqualTypeOf<z.infer<typeof User>>();
expectTypeOf(z.string()).toExtend<typeof User.shape.password>();

const Team = z.object({
  members: z.array(User),
  lead: User.nullable(),
  byName: z.record(z.string(), User),
  pair: z.tuple([User, z.date()]),
  either: z.union([User, z.string()]),
  later: z.lazy(() => User),
});
expectTypeOf<Sent<typeof Team>>().toEqualTypeOf<{
  members: NewUser[];
  lead: NewUser | null;
  byName: Record<string, NewUser>;
  pair: [NewUser, Date];
  either: NewUser | string;
  later: NewUser;
}>();

const Tree = z.object({
  id: z.int().meta({ readOnly: true }),
  get children() {
    return z.array(Tree);
  },
});
expectTypeOf<keyof Sent<typeof Tree>['children'][number]['children'][number]>().toEqualTypeOf<'children'>();

const Json = z.object({ value: z.json(), any: z.any() });
expectTypeOf<Sent<typeof Json>>().toEqualTypeOf<z.infer<typeof Json>>();

const Imported = v4.object({ id: v4.int().meta({ readOnly: true }), name: v4.string() });
expectTypeOf<Sent<typeof Imported>>().toEqualTypeOf<{ name: string }>();
