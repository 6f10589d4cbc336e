// A stand-in for Excel under the real office.js. It answers through office.js's private hooks, and loads before it.
/* global OfficeExtension, StandInSheet, workbookObject, refuse, failure */
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4 };
const PATH = { global: 1, created: 2, method: 3, property: 4, indexer: 5 };
const CUSTOM_FUNCTION_EVENT = 5;
const ALLOWS_ERRORS = 4;
const MOST_BYTES = 5e6;

const listeners = {};
const pending = new Map();
const dirty = new Set();
let calls = 0;
let metadata;
let functionsReady;
const ready = new Promise((resolve) => (functionsReady = resolve));

const excel = (window.excel = {
  sheets: [],
  /** Calls that the stand-in does not know. */
  unknown: [],
  /** Faults that a test can switch on. `failWrite` counts down the writes until one fails. */
  editing: false,
  structureProtected: false,
  failWrite: Infinity,
  idle: Promise.resolve(),
  sheet: (name) => excel.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase()),
  select: (name, selection) => Object.assign(excel, { active: excel.sheet(name), selection }),
  changed(sheet) {
    if (dirty.has(sheet)) return;
    dirty.add(sheet);
    sheet.busy++;
    excel.idle = excel.idle.then(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      dirty.delete(sheet);
      await sheet.calculate();
      sheet.busy--;
    });
  },
  async invoke(name, given) {
    metadata ??= fetch("functions.json").then((response) => response.json());
    const [{ functions, allowErrorForDataTypeAny }] = await Promise.all([metadata, ready]);
    const fn = functions.find((known) => known.name === name);
    if (!fn) return [[failure("#NAME?")]];
    // As in Excel, a skipped argument is null and an error comes without its message.
    const args = fn.parameters.map(
      (_, k) => given[k]?.map((row) => row.map((cell) => (cell?.code ? failure(cell.code) : cell))) ?? null,
    );
    const message = [++calls, fn.id, args, "Sheet1!A1", allowErrorForDataTypeAny ? ALLOWS_ERRORS : 0];
    const result = new Promise((resolve) => pending.set(calls, resolve));
    for (const listener of listeners[CUSTOM_FUNCTION_EVENT])
      listener({ entries: [{ messageCategory: 1, messageType: 1000, message }] });
    return result;
  },
});
excel.sheets.push(new StandInSheet("Sheet1", excel.invoke));
excel.select("Sheet1", { row: 0, column: 0, rows: 1, columns: 1 });

const customFunctions = {
  call: {
    SetInvocationArrayResults: (results) =>
      results.forEach(([id, succeeded, value]) => pending.get(id)(succeeded ? value : [[failure("#VALUE!", value)]])),
    _SetOsfControlContainerReadyForCustomFunctions: () => functionsReady(),
  },
};

/** What office.js creates for itself. */
const services = {
  "Microsoft.ExcelServices.CustomFunctions": customFunctions,
  "Microsoft.InternalService.AddinInternalService": { call: { NotifyActionHandlerReady() {} } },
};

function member(object, kind, name) {
  const found = object[kind]?.[name];
  if (found) return found;
  excel.unknown.push(`${kind} ${name}`);
  return refuse("ApiNotFound", `The stand-in host does not know ${kind} ${name}.`);
}

function execute({ Actions, ObjectPaths }) {
  const objects = new Map();
  const argumentsOf = ({ ArgumentInfo: info }) =>
    (info?.Arguments ?? []).map((value, k) =>
      info.ReferencedObjectPathIds?.[k] ? resolve(info.ReferencedObjectPathIds[k]) : value,
    );
  function create(path) {
    if (path.ObjectPathType === PATH.global) return workbookObject(excel);
    if (path.ObjectPathType === PATH.created) return member({ new: services }, "new", path.Name);
    const parent = resolve(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.indexer) return parent.item(...argumentsOf(path));
    return member(parent, path.ObjectPathType === PATH.method ? "call" : "get", path.Name)(...argumentsOf(path));
  }
  const resolve = (id) => (objects.has(id) ? objects : objects.set(id, create(ObjectPaths[id]))).get(id);
  const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

  return Actions.flatMap((action) => {
    const object = resolve(action.ObjectPathId);
    if (excel.editing && object !== customFunctions) refuse("InvalidOperationInCellEditMode");
    if (object === null) return [{ ActionId: action.Id, Value: null }];
    switch (action.ActionType) {
      case ACTION.instantiate:
        return [{ ActionId: action.Id, Value: {} }];
      case ACTION.query: {
        const names = object.item ? ["Items"] : action.QueryInfo.Select.map(capitalised);
        return [
          {
            ActionId: action.Id,
            Value: Object.fromEntries(
              names.map((name) => [name === "Items" ? "_Items" : name, member(object, "load", name)()]),
            ),
          },
        ];
      }
      case ACTION.setProperty:
        if (/^(Values|Formulas)$/.test(action.Name) && excel.failWrite-- === 0)
          refuse("GeneralException", "The connection was lost.");
        member(object, "set", action.Name)(...argumentsOf(action));
        return [];
      default:
        member(
          object,
          action.ActionType === ACTION.method ? "call" : `action ${action.ActionType}`,
          action.Name,
        )(...argumentsOf(action));
        return [];
    }
  });
}

const session = {
  _resolveRequestUrlAndHeaderInfo: async () => null,
  getEventRegistration: () => ({
    register: async (id, _, listener) => void (listeners[id] ??= []).push(listener),
    unregister: async () => {},
  }),
  _createRequestExecutorOrNull: () => ({
    async executeAsync(_data, _flags, request) {
      const text = JSON.stringify(request.Body);
      const reply = (Body) => ({ ErrorCode: "", ErrorMessage: "", Headers: {}, StatusCode: 200, Body });
      try {
        if (text.length > MOST_BYTES) refuse("RequestPayloadSizeLimitExceeded");
        return reply({ Results: execute(JSON.parse(text)) });
      } catch (error) {
        if (!error.code) excel.unknown.push(error.stack);
        return reply({ Error: { Code: error.code ?? "GeneralException", Message: error.message } });
      }
    },
  }),
};

const context = {
  GetAppType: () => 1,
  GetSolutionRef: () => "stand-in",
  GetAppVersionMajor: () => 16,
  GetAppVersionMinor: () => 1,
  GetAppUILocale: () => "en-US",
  GetAppDataLocale: () => "en-US",
  GetDocUrl: () => "",
  GetAppCapabilities: () => 0,
  GetActivationMode: () => 0,
  GetControlIntegrationLevel: () => 0,
  GetSolutionToken: () => "",
  // office.js itself refuses any call above this ExcelApi level.
  GetSupportedMatrix: () =>
    JSON.stringify({
      excelapi: window.excelApi ?? "1.7",
      sharedruntime: "1.1",
      customfunctions: "1.7",
      customfunctionsruntime: "1.3",
    }),
  GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: window.officeBackground ?? 0xffffff }),
  GetSettings: () => ({ Read() {} }),
};

window.external.GetHostInfo = () => "Excel$Win32$16.01$en-US$$$disableLogging$3";
window.external.GetContext = () => {
  if (window.OfficeExtension?.SessionBase)
    OfficeExtension.SessionBase._overrideSession ??= Object.assign(new OfficeExtension.SessionBase(), session);
  return context;
};
