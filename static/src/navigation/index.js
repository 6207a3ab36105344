// Generated from src/navigation/index.ts by build.mjs. Do not edit.
export { defineApp } from "@web_owlboard/navigation/app_action";
export { ErrorBoundary } from "@web_owlboard/navigation/error_boundary";
export { useLeaveGuard } from "@web_owlboard/navigation/leave_guard";
export { Link } from "@web_owlboard/navigation/link";
export { navigateTo, router } from "@web_owlboard/navigation/navigator";
export { lazyPage } from "@web_owlboard/navigation/route_tables";
export { createStore, useLocalStorage } from "@web_owlboard/navigation/storage";
export { useAsync } from "@web_owlboard/navigation/use_async";
export { useForm } from "@web_owlboard/navigation/use_form";
export { useOnlineStatus } from "@web_owlboard/navigation/use_online_status";
