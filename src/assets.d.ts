// Files that webpack lets a module import.
declare module "*.css";
declare module "*.csv" {
  const text: string;
  export default text;
}
